// Makes httpyac fail on a refusal. The .http files hold no assertions, since each client spells those its own way.
module.exports = {
  configureHooks(api) {
    api.hooks.onResponse.addHook("succeeds", (response) => {
      if (response.statusCode >= 400) {
        throw new Error(`${response.statusCode}: ${response.body}`);
      }
    });
  },
};
