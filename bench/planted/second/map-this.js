// The receiver of the callback is dropped.
plant(Array.prototype, "map", (real, self, [callback]) => real.call(self, callback));
