// What `require` gives, for an app that also uses `import`.
module.exports = { main: require("textio"), testing: require("textio/testing") };
