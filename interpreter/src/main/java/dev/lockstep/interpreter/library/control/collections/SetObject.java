package dev.lockstep.interpreter.library.control.collections;

import dev.lockstep.interpreter.value.JsObject;

/** sec-properties-of-set-instances */
final class SetObject extends JsObject {
  final OrderedTable data;

  SetObject(JsObject prototype, OrderedTable data) {
    super(prototype);
    this.data = data;
  }
}
