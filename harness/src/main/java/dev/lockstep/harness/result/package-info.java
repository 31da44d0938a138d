/**
 * What a run leaves behind, and the files that hold it: {@code run.json} and {@code results.jsonl}.
 */
package dev.lockstep.harness.result;
