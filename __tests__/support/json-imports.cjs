// GitHub's workflow parser imports JSON without saying so, which Node refuses and Jest warns of.
module.exports = {
  process: (source) => ({ code: source.replace(/(?<=^import .+\.json")/gm, ' with { type: "json" }') }),
};
