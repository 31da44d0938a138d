// The evals in one body share a record of its scopes. Each must still see the right locations.
function turns() {
  var readers = [];
  for (let i = 0, first = () => eval("i"); i < 2; eval("i++")) {
    let twice = 2 * i;
    readers.push(() => eval("[i, twice, first()].join('')"));
  }
  return readers.map((read) => read());
}
print(turns());

function parameters(a, b = eval("a + 1"), c = () => eval("a")) {
  var a = 10;
  return [eval("a"), b, c()];
}
print(parameters(1));

class Secrets {
  #kept = "private";
  static #shared = eval("typeof Secrets");
  read(name) {
    return eval(`eval("this.${name}")`) + eval("Secrets.#shared");
  }
}
print(new Secrets().read("#kept"));
try {
  new Secrets().read("#absent");
} catch (error) {
  print(error.name);
}

function layers(x) {
  function early() {
    return eval("x + late");
  }
  let late = "late";
  with ({ held: "held" }) {
    switch (x) {
      case "x":
        let x = "hides";
        return eval("var made = 'made'; let own = 'own'; () => eval('[x, held, made, own, early()]')");
      default:
        return null;
    }
  }
}
print(layers("x")());

function activations(n) {
  return (source) => eval(source);
}
var one = activations(1);
var two = activations(2);
one("n += 10");
print(one("n"), two("n"), two("arguments[0]"));
