title: The accessors of ArrayBuffer and DataView are not on their prototypes
clause: sec-get-dataview.prototype.bytelength
witness: |
  print(typeof Object.getOwnPropertyDescriptor(DataView.prototype, "byteLength"));
  print(new DataView(new ArrayBuffer(2)).byteLength);
touches: [ArrayBuffer.prototype, DataView.prototype]
patch: |
  const holders = [ArrayBuffer.prototype, DataView.prototype];
  Object.getOwnPropertyDescriptor = new Proxy(Object.getOwnPropertyDescriptor, {
    __proto__: null,
    apply(standard, receiver, { 0: object, 1: key }) {
      const found = standard(object, key);
      return (object === holders[0] || object === holders[1]) && found?.get ? undefined : found;
    },
  });
