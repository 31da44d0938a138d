package dev.lockstep.interpreter.promise;

import dev.lockstep.interpreter.value.JsObject;

/** sec-promisecapability-records */
public record PromiseCapability(JsObject promise, JsObject resolve, JsObject reject) {}
