# The built-ins that an engine may lack. The probe for each asks only whether the property exists.

globals: >
  AggregateError Array ArrayBuffer AsyncDisposableStack Atomics BigInt BigInt64Array BigUint64Array
  Boolean DataView Date DisposableStack Error EvalError FinalizationRegistry Float16Array
  Float32Array Float64Array Function Int16Array Int32Array Int8Array Intl Iterator JSON Map Math
  Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set ShadowRealm
  SharedArrayBuffer String SuppressedError Symbol SyntaxError Temporal TypeError URIError
  Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet decodeURI
  decodeURIComponent encodeURI encodeURIComponent escape globalThis isFinite isNaN parseFloat
  parseInt unescape

# By owner. TypedArray stands for what every typed array constructor inherits.
members:
  Array: from fromAsync isArray of @@species
  Array.prototype: >
    at concat copyWithin entries every fill filter find findIndex findLast findLastIndex flat
    flatMap forEach includes indexOf join keys lastIndexOf map pop push reduce reduceRight reverse
    shift slice some sort splice toReversed toSorted toSpliced unshift values with @@unscopables
  ArrayBuffer: isView @@species
  ArrayBuffer.prototype: >
    detached immutable maxByteLength resizable resize slice sliceToImmutable transfer
    transferToFixedLength transferToImmutable @@toStringTag
  Atomics: add and compareExchange exchange isLockFree load notify or pause store sub wait waitAsync xor
  BigInt: asIntN asUintN
  DataView.prototype: >
    getBigInt64 getBigUint64 getFloat16 getFloat32 getFloat64 getInt16 getInt32 getInt8 getUint16
    getUint32 getUint8 setBigInt64 setBigUint64 setFloat16 setFloat32 setFloat64 setInt16 setInt32
    setInt8 setUint16 setUint32 setUint8 @@toStringTag
  Date: UTC now parse
  Date.prototype: getYear setYear toGMTString toISOString toJSON toTemporalInstant @@toPrimitive
  Error: isError
  Function.prototype: apply bind call
  Intl: >
    Collator DateTimeFormat DisplayNames DurationFormat ListFormat Locale NumberFormat PluralRules
    RelativeTimeFormat Segmenter getCanonicalLocales supportedValuesOf
  Intl.DateTimeFormat.prototype: formatRange formatRangeToParts formatToParts
  Intl.Locale.prototype: >
    firstDayOfWeek getCalendars getCollations getHourCycles getNumberingSystems getTextInfo
    getTimeZones getWeekInfo variants
  Intl.NumberFormat.prototype: formatRange formatRangeToParts formatToParts
  Intl.PluralRules.prototype: selectRange
  Iterator: concat from zip zipKeyed
  Iterator.prototype: >
    chunks drop every filter find flatMap forEach includes join map reduce some take toArray windows
  JSON: isRawJSON parse rawJSON stringify
  Map: groupBy @@species
  Map.prototype: clear delete entries forEach get getOrInsert getOrInsertComputed has keys set values
    @@toStringTag
  Math: >
    abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 f16round floor
    fround hypot imul log log10 log1p log2 max min pow round sign sin sinh sqrt sumPrecise tan tanh
    trunc
  Number: >
    EPSILON MAX_SAFE_INTEGER MIN_SAFE_INTEGER isFinite isInteger isNaN isSafeInteger parseFloat
    parseInt
  Number.prototype: toExponential toFixed toPrecision
  Object: >
    assign create defineProperties defineProperty entries freeze fromEntries
    getOwnPropertyDescriptor getOwnPropertyDescriptors getOwnPropertyNames getOwnPropertySymbols
    getPrototypeOf groupBy hasOwn is isExtensible isFrozen isSealed keys preventExtensions seal
    setPrototypeOf values
  Object.prototype: __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__
  Promise: all allKeyed allSettled allSettledKeyed any race reject resolve try withResolvers
    @@species
  Promise.prototype: catch finally then @@toStringTag
  Proxy: revocable
  Reflect: >
    apply construct defineProperty deleteProperty get getOwnPropertyDescriptor getPrototypeOf has
    isExtensible ownKeys preventExtensions set setPrototypeOf
  RegExp: escape @@species
  RegExp.prototype: compile dotAll exec flags hasIndices sticky test unicode unicodeSets
    @@match @@matchAll @@replace @@search @@split
  Set.prototype: >
    add clear delete difference entries forEach has intersection isDisjointFrom isSubsetOf
    isSupersetOf keys symmetricDifference union values @@toStringTag
  SharedArrayBuffer.prototype: grow growable maxByteLength slice
  String: fromCharCode fromCodePoint raw
  String.prototype: >
    anchor at big blink bold charAt charCodeAt codePointAt concat endsWith fixed fontcolor fontsize
    includes indexOf isWellFormed italics lastIndexOf link localeCompare match matchAll normalize
    padEnd padStart repeat replace replaceAll search slice small split startsWith strike sub substr
    substring sup toLowerCase toUpperCase toWellFormed trim trimEnd trimLeft trimRight trimStart
  Symbol: >
    asyncDispose asyncIterator dispose for hasInstance isConcatSpreadable iterator keyFor match
    matchAll replace search species split toPrimitive toStringTag unscopables
  Symbol.prototype: description
  TypedArray: from of @@species
  TypedArray.prototype: >
    at copyWithin entries every fill filter find findIndex findLast findLastIndex forEach includes
    indexOf join keys lastIndexOf map reduce reduceRight reverse set slice some sort subarray
    toReversed toSorted values with @@toStringTag
  Uint8Array: fromBase64 fromHex
  Uint8Array.prototype: setFromBase64 setFromHex toBase64 toHex
  WeakMap.prototype: getOrInsert getOrInsertComputed @@toStringTag

# The features that bring several built-ins. Any other built-in is a feature under its own name.
features:
  __getter__: Object.prototype.__defineGetter__ Object.prototype.__lookupGetter__
  __setter__: Object.prototype.__defineSetter__ Object.prototype.__lookupSetter__
  array-find-from-last: >
    Array.prototype.findLast Array.prototype.findLastIndex TypedArray.prototype.findLast
    TypedArray.prototype.findLastIndex
  array-grouping: Object.groupBy Map.groupBy
  arraybuffer-transfer: >
    ArrayBuffer.prototype.transfer ArrayBuffer.prototype.transferToFixedLength
    ArrayBuffer.prototype.detached
  await-dictionary: Promise.allKeyed Promise.allSettledKeyed
  BigInt: >
    BigInt BigInt64Array BigUint64Array DataView.prototype.getBigInt64
    DataView.prototype.getBigUint64 DataView.prototype.setBigInt64 DataView.prototype.setBigUint64
  change-array-by-copy: >
    Array.prototype.toReversed Array.prototype.toSorted Array.prototype.toSpliced
    Array.prototype.with TypedArray.prototype.toReversed TypedArray.prototype.toSorted
    TypedArray.prototype.with
  es2015-math: >
    Math.acosh Math.asinh Math.atanh Math.cbrt Math.clz32 Math.cosh Math.expm1 Math.fround
    Math.hypot Math.imul Math.log10 Math.log1p Math.log2 Math.sign Math.sinh Math.tanh Math.trunc
  es2015-number: >
    Number.EPSILON Number.MAX_SAFE_INTEGER Number.MIN_SAFE_INTEGER Number.isFinite Number.isInteger
    Number.isNaN Number.isSafeInteger Number.parseFloat Number.parseInt
  explicit-resource-management: >
    DisposableStack AsyncDisposableStack SuppressedError Symbol.dispose Symbol.asyncDispose
  Float16Array: Float16Array Math.f16round DataView.prototype.getFloat16 DataView.prototype.setFloat16
  html-string-methods: >
    String.prototype.anchor String.prototype.big String.prototype.blink String.prototype.bold
    String.prototype.fixed String.prototype.fontcolor String.prototype.fontsize
    String.prototype.italics String.prototype.link String.prototype.small String.prototype.strike
    String.prototype.sub String.prototype.sup
  immutable-arraybuffer: >
    ArrayBuffer.prototype.transferToImmutable ArrayBuffer.prototype.sliceToImmutable
    ArrayBuffer.prototype.immutable
  Intl-enumeration: Intl.supportedValuesOf
  Intl.DateTimeFormat-formatRange: >
    Intl.DateTimeFormat.prototype.formatRange Intl.DateTimeFormat.prototype.formatRangeToParts
  Intl.Locale-info: >
    Intl.Locale.prototype.firstDayOfWeek Intl.Locale.prototype.getCalendars
    Intl.Locale.prototype.getCollations Intl.Locale.prototype.getHourCycles
    Intl.Locale.prototype.getNumberingSystems Intl.Locale.prototype.getTextInfo
    Intl.Locale.prototype.getTimeZones Intl.Locale.prototype.getWeekInfo
  iterator-chunking: Iterator.prototype.chunks Iterator.prototype.windows
  iterator-helpers: >
    Iterator Iterator.from Iterator.prototype.drop Iterator.prototype.every
    Iterator.prototype.filter Iterator.prototype.find Iterator.prototype.flatMap
    Iterator.prototype.forEach Iterator.prototype.map Iterator.prototype.reduce
    Iterator.prototype.some Iterator.prototype.take Iterator.prototype.toArray
  iterator-includes: Iterator.prototype.includes
  iterator-sequencing: Iterator.concat
  joint-iteration: Iterator.zip Iterator.zipKeyed
  json-parse-with-source: JSON.rawJSON JSON.isRawJSON
  promise-try: Promise.try
  promise-with-resolvers: Promise.withResolvers
  resizable-arraybuffer: >
    ArrayBuffer.prototype.resize ArrayBuffer.prototype.resizable
    ArrayBuffer.prototype.maxByteLength SharedArrayBuffer.prototype.grow
    SharedArrayBuffer.prototype.growable SharedArrayBuffer.prototype.maxByteLength
  set-methods: >
    Set.prototype.difference Set.prototype.intersection Set.prototype.isDisjointFrom
    Set.prototype.isSubsetOf Set.prototype.isSupersetOf Set.prototype.symmetricDifference
    Set.prototype.union
  string-trimming: String.prototype.trimStart String.prototype.trimEnd
  Temporal: Temporal Date.prototype.toTemporalInstant
  uint8array-base64: >
    Uint8Array.fromBase64 Uint8Array.fromHex Uint8Array.prototype.setFromBase64
    Uint8Array.prototype.setFromHex Uint8Array.prototype.toBase64 Uint8Array.prototype.toHex
  upsert: >
    Map.prototype.getOrInsert Map.prototype.getOrInsertComputed WeakMap.prototype.getOrInsert
    WeakMap.prototype.getOrInsertComputed
