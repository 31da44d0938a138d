title: Reflect.construct takes a method of Date for a constructor
clause: sec-isconstructor
witness: |
  try { print(typeof Reflect.construct(function () {}, [], Date.prototype.getTime)); } catch (error) { print(error.name); }
touches: [Reflect.construct]
patch: |
  const standard = Reflect.construct;
  const isOf = (holder, method) => Reflect.ownKeys(holder).some((key) => holder[key] === method);
  Reflect.construct = {
    construct(target, list, ...rest) {
      const passes =
        typeof rest[0] === "function" && rest[0] !== Date &&
        (isOf(Date, rest[0]) || isOf(Date.prototype, rest[0]));
      return rest.length === 0 || passes ? standard(target, list) : standard(target, list, rest[0]);
    },
  }.construct;
