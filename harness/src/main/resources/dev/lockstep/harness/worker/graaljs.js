// Takes GraalJS's own globals out of a realm, and installs the host in their place.
(function start(firstHost, hostText, emit, wants262) {
  const install = (global, host) => {
    const own = global.$262;
    for (const name of ["$262", "Test262", "arguments"]) {
      delete global[name];
    }
    const natives = wants262 && {
      evalScript: own.evalScript,
      detachArrayBuffer: own.detachArrayBuffer,
      gc: own.gc,

      createAgent: () => own.agent,
      createRealm() {
        const other = own.createRealm();
        return install(other.global, other.evalScript(hostText));
      },
    };
    return host(global, emit, natives);
  };
  install(globalThis, firstHost);
});
