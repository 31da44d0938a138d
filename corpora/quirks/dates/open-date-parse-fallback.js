/*---
title: Dates in other formats than ISO are left to the implementation
clause: sec-date.parse
source: https://github.com/chakra-core/ChakraCore/issues/5789
---*/
var texts = ["1997-03-09Z", "1997-3-9T06:30Z", "9 March 1997 06:30 UTC"];
for (var i = 0; i < texts.length; i++) {
  print(String(Date.parse(texts[i])));
}
