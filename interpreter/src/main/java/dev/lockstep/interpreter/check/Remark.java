package dev.lockstep.interpreter.check;

/** Something to say about a place in a script. Lines and columns count from 1. */
public record Remark(int line, int column, String text) {}
