/** The median, and the quartiles: half of the values lie between `low` and `high`. */
export function summarize(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const quantile = (share) => {
    const at = (sorted.length - 1) * share;
    return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
  };
  return { median: quantile(0.5), low: quantile(0.25), high: quantile(0.75) };
}

export function summaryOf(entry, metric) {
  return summarize(entry.samples.map((sample) => sample[metric]));
}

export function find(results, workload, name) {
  return results.find((entry) => entry.workload === workload && entry.name === name);
}

/** Three significant digits. */
export function figure(value) {
  const digits = { minimumSignificantDigits: 3, maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', digits);
}
