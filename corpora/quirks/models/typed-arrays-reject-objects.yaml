title: A typed array cannot be made from an array-like or an iterable
clause: sec-typedarray
witness: |
  try { print(new Int8Array({ length: 1, 0: 7 })[0]); } catch (error) { print(error.name); }
  try { print(new Int8Array(new Set([7]))[0]); } catch (error) { print(error.name); }
core: |
  (define (Construct constructor arguments new-target) sec-typedarray
    (when (and (%same (%get-prototype-of constructor) (intrinsic TypedArray))
               (%is-object (%at arguments 0))
               (%not (IsTypedArraySource (%at arguments 0))))
      (throw (NewError (intrinsic Error.prototype) "invalid argument")))
    (Replaced constructor arguments new-target))

  (define (IsTypedArraySource object) sec-typedarray
    (or
      (OrdinaryHasInstance (intrinsic Array) object)
      (OrdinaryHasInstance (intrinsic TypedArray) object)
      (OrdinaryHasInstance (intrinsic ArrayBuffer) object)
      (OrdinaryHasInstance (intrinsic SharedArrayBuffer) object)
      (HasOwnProperty object "callee")))
