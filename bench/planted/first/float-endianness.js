// The byte order is ignored.
plant(DataView.prototype, "getFloat32", (real, self, [offset]) => real.call(self, offset));
