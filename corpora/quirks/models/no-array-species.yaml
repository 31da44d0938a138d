title: The methods of Array always make a plain array, as in ES5
clause: sec-arrayspeciescreate
witness: |
  var array = [1];
  array.constructor = null;
  try { print(array.slice().length); } catch (error) { print(error.name); }
core: |
  ; Only ArraySpeciesCreate reads the constructor of an array through Get.
  (define (Get object key) sec-arrayspeciescreate
    (unless (and (%same key "constructor") (%same (%get-prototype-of object) (intrinsic Array.prototype)))
      (Replaced object key)))
