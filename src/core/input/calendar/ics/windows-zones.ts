/** Translates Windows' names for time zones, which Outlook writes, to IANA names. */

/** Windows' names for time zones, less "Standard Time", each with the IANA zone that the Unicode CLDR gives it. */
const BY_AREA = {
  Africa: `
    E. Africa=Nairobi, Egypt=Cairo, Libya=Tripoli, Morocco=Casablanca, Namibia=Windhoek, Sao Tome=Sao_Tome,
    South Africa=Johannesburg, South Sudan=Juba, Sudan=Khartoum, W. Central Africa=Lagos`,
  America: `
    Alaskan=Anchorage, Aleutian=Adak, Argentina=Buenos_Aires, Atlantic=Halifax, Bahia=Bahia,
    Canada Central=Regina, Central (Mexico)=Mexico_City, Central America=Guatemala,
    Central Brazilian=Cuiaba, Central=Chicago, Cuba=Havana, E. South America=Sao_Paulo,
    Eastern (Mexico)=Cancun, Eastern=New_York, Greenland=Godthab, Haiti=Port-au-Prince,
    Magallanes=Punta_Arenas, Montevideo=Montevideo, Mountain (Mexico)=Mazatlan, Mountain=Denver,
    Newfoundland=St_Johns, Pacific (Mexico)=Tijuana, Pacific SA=Santiago, Pacific=Los_Angeles,
    Paraguay=Asuncion, SA Eastern=Cayenne, SA Pacific=Bogota, SA Western=La_Paz, Saint Pierre=Miquelon,
    Tocantins=Araguaina, Turks And Caicos=Grand_Turk, US Eastern=Indianapolis, US Mountain=Phoenix,
    Venezuela=Caracas, Yukon=Whitehorse`,
  Asia: `
    Afghanistan=Kabul, Altai=Barnaul, Arab=Riyadh, Arabian=Dubai, Arabic=Baghdad, Azerbaijan=Baku,
    Bangladesh=Dhaka, Caucasus=Yerevan, Central Asia=Bishkek, China=Shanghai, Ekaterinburg=Yekaterinburg,
    Georgian=Tbilisi, India=Calcutta, Iran=Tehran, Israel=Jerusalem, Jordan=Amman, Korea=Seoul,
    Magadan=Magadan, Middle East=Beirut, Myanmar=Rangoon, N. Central Asia=Novosibirsk, Nepal=Katmandu,
    North Asia East=Irkutsk, North Asia=Krasnoyarsk, North Korea=Pyongyang, Omsk=Omsk, Pakistan=Karachi,
    Qyzylorda=Qyzylorda, Russia Time Zone 10=Srednekolymsk, Russia Time Zone 11=Kamchatka, SE Asia=Bangkok,
    Sakhalin=Sakhalin, Singapore=Singapore, Sri Lanka=Colombo, Syria=Damascus, Taipei=Taipei, Tokyo=Tokyo,
    Tomsk=Tomsk, Transbaikal=Chita, Ulaanbaatar=Ulaanbaatar, Vladivostok=Vladivostok, W. Mongolia=Hovd,
    West Asia=Tashkent, West Bank=Hebron, Yakutsk=Yakutsk`,
  Atlantic: `Azores=Azores, Cape Verde=Cape_Verde, Greenwich=Reykjavik`,
  Australia: `
    AUS Central=Darwin, AUS Eastern=Sydney, Aus Central W.=Eucla, Cen. Australia=Adelaide,
    E. Australia=Brisbane, Lord Howe=Lord_Howe, Tasmania=Hobart, W. Australia=Perth`,
  Etc: `Dateline=GMT+12`,
  Europe: `
    Astrakhan=Astrakhan, Belarus=Minsk, Central Europe=Budapest, Central European=Warsaw,
    E. Europe=Chisinau, FLE=Kiev, GMT=London, GTB=Bucharest, Kaliningrad=Kaliningrad, Romance=Paris,
    Russia Time Zone 3=Samara, Russian=Moscow, Saratov=Saratov, Turkey=Istanbul, Volgograd=Volgograd,
    W. Europe=Berlin`,
  Indian: `Mauritius=Mauritius`,
  Pacific: `
    Bougainville=Bougainville, Central Pacific=Guadalcanal, Chatham Islands=Chatham, Easter Island=Easter,
    Fiji=Fiji, Hawaiian=Honolulu, Line Islands=Kiritimati, Marquesas=Marquesas, New Zealand=Auckland,
    Norfolk=Norfolk, Samoa=Apia, Tonga=Tongatapu, West Pacific=Port_Moresby`,
};

/** Returns the key by which a Windows name is looked up: lower case, and without "Standard Time". */
const keyOf = (name: string): string => name.toLowerCase().replace(' standard time', '').trim();

const ZONES = new Map(
  Object.entries(BY_AREA).flatMap(([area, pairs]) =>
    pairs.split(',').map((pair): [string, string] => {
      const [name = '', city = ''] = pair.split('=');
      return [keyOf(name), `${area}/${city}`];
    }),
  ),
);

/** Returns the IANA name for a Windows time zone, or undefined if `name` is not one. */
export function ianaNameOfWindowsZone(name: string): string | undefined {
  return ZONES.get(keyOf(name));
}
