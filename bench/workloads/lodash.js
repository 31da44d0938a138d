// Runs after lodash.
const orders = _.times(20000, (id) => ({
  id: id,
  customer: `customer number ${(id * 7919) % 500}`,
  lines: _.times(3, (line) => ({ price: (id * 31 + line) % 97, count: line + 1 })),
}));
const total = (order) => _.sumBy(order.lines, (line) => line.price * line.count);
const byCustomer = _.groupBy(orders, (order) => _.camelCase(order.customer));
const totals = _.map(byCustomer, (own, name) => ({ name: name, total: _.sumBy(own, total) }));
const row = _.template("<%- name %>: <%= total %>");

print(_.orderBy(totals, ["total", "name"], ["desc", "asc"]).slice(0, 3).map(row).join("; "));
print(_.isEqual(_.cloneDeep(orders), orders));
print(_.uniq(_.flatMap(orders, (order) => _.map(order.lines, "price"))).length);
