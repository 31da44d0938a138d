/** sec-json-object */
package dev.lockstep.interpreter.library.objects.json;
