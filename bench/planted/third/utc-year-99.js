// The year 99 is not taken for 1999.
plant(Date, "UTC", (real, _, args) =>
  args[0] === 99 ? new Date(real(...args)).setUTCFullYear(99) : real(...args),
);
