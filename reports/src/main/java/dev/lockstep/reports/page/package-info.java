/** What the report and the dashboard share: one static page with its scripts and its data. */
package dev.lockstep.reports.page;
