title: A string with the prefix 0b or 0o is not a number
clause: sec-stringtonumber
witness: |
  print(Number("0b11"), Number("0o17"));
core: |
  (define (ToNumber argument) sec-tonumber
    (if (and (%is-string argument) (HasBinaryOrOctalPrefix argument)) NaN (Replaced argument)))

  ; A string has a prefix if it lies between that prefix and the next one in order.
  (define (HasBinaryOrOctalPrefix text) sec-stringtonumber
    (label return
      (for-each range (%list (%list "0b" "0c") (%list "0B" "0C") (%list "0o" "0p") (%list "0O" "0P"))
        (when (and (%string-less (%at range 0) text) (%string-less text (%at range 1)))
          (break return true)))
      false))
