// Only nested calls use the stack. Queues and loops may be as long as they like.
let helper = [1].values();
for (let i = 0; i < 20000; i++) {
  helper = helper.drop(0);
}
try {
  helper.next();
} catch (error) {
  print(error.name, helper.next().done);
}

let promise = Promise.resolve(0);
for (let i = 0; i < 20000; i++) {
  promise = promise.then((count) => count + 1);
}
promise
  .then((length) => Array.fromAsync({ length }))
  .then((array) => print(array.length))
  .then(() => Array.fromAsync({ length: 2 ** 32 }))
  .catch((error) => print(error.name));
