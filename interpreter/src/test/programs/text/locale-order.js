// By default, localeCompare follows Unicode's collation and not the order of code units.
print(["b", "A", "é", "f", "a", "Z"].sort((left, right) => left.localeCompare(right)));
print("\u212B".localeCompare("A\u030A"));
