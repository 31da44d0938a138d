// Copies within one buffer, and buffers that change length under a view.
const bytes = Uint8Array.of(1, 2, 3, 4, 0, 0, 0, 0);
const pairs = new Uint16Array(bytes.buffer);
pairs.set(bytes.subarray(0, 4));
print("set reads its source first:", pairs.join());

const smeared = Uint8Array.of(1, 2, 3, 4);
smeared.constructor = {
  [Symbol.species]: function () {
    return new Uint8Array(smeared.buffer, 1);
  },
};
smeared.slice(0, 3);
print("slice reads its own writes:", smeared.join());

const buffer = new ArrayBuffer(8, { maxByteLength: 16 });
const words = new Int32Array(buffer).fill(-1);
buffer.resize(5);
print("a part of an element does not count:", words.length, words.byteLength);
buffer.resize(12);
print("regained bytes are zero:", words.join());

try {
  Atomics.store(words, 1, { valueOf: () => buffer.resize(5) });
} catch (error) {
  print("a part of an element cannot be stored:", error.name);
}
