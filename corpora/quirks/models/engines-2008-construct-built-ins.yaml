# After Maffeis, Mitchell and Taly, An Operational Semantics for JavaScript.
title: Any built-in function can follow new
clause: sec-built-in-function-objects
witness: |
  try { print(new eval(), new Function.prototype()); } catch (error) { print(error.name); }
core: |
  (define (EvaluateNew constructor arguments text) sec-evaluatenew
    (if (or (%is-constructor constructor) (%is-script-function constructor) (%not (%is-callable constructor)))
      (Replaced constructor arguments text)
      (let ((this (%new-object (intrinsic Object.prototype))) (result (Call constructor this arguments)))
        (if (%is-object result) result this))))
