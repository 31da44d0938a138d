title: A method of Array goes on when the array refuses a write
clause: sec-set-o-p-v-throw
witness: |
  try { print(Object.freeze([2, 1]).reverse().join()); } catch (error) { print(error.name); }
core: |
  (define (Set object key value must-succeed) sec-set-o-p-v-throw
    (Replaced object key value
      (and must-succeed (%not (%same (%get-prototype-of object) (intrinsic Array.prototype))))))
