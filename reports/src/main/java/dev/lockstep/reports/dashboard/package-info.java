/** The page that shows a history: what changed, in which engine, and since which version. */
package dev.lockstep.reports.dashboard;
