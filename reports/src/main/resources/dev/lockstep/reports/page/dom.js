"use strict";

/** Builds elements. Strings only ever become text nodes, so a test's text cannot become markup. */
lockstep.dom = (() => {
  /** Characters that show as nothing, pass for a space or reorder their neighbours. */
  const UNSEEN = /((?![\t\n ])[\p{Cc}\p{Cf}\p{Cs}\p{Z}])/u;

  /**
   * An element, as in `element("a.tag", { href }, "text")`. The attributes are optional. Children
   * may be nested arrays. An attribute or child that is false, null or undefined is left out.
   */
  function element(selector, ...rest) {
    const [tag, ...classes] = selector.split(".");
    const node = document.createElement(tag);
    const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
    for (const [name, value] of Object.entries(attributes)) {
      if (typeof value === "function") {
        node[name] = value;
      } else if (isPresent(value)) {
        node.setAttribute(name, value);
      }
    }
    node.classList.add(...classes);
    return fill(node, rest);
  }

  /** Replaces the node's children. */
  function fill(node, ...children) {
    node.replaceChildren();
    for (const child of children.flat(Infinity).filter(isPresent)) {
      for (const part of typeof child === "string" ? spellOut(child) : [child]) {
        node.append(part);
      }
    }
    return node;
  }

  function isPresent(value) {
    return value !== false && value !== null && value !== undefined;
  }

  function spellOut(text) {
    return text.split(UNSEEN).map((part, i) => {
      if (i % 2 === 0) {
        return part;
      }
      const code = part.codePointAt(0).toString(16).toUpperCase().padStart(4, "0");
      return element("span.unseen", `U+${code}`);
    });
  }

  return { element, fill };
})();
