/** The chart of the README: a panel of bars for each workload. It has its own ground, so it suits any page. */
import { workloads } from '../workloads.mjs';
import { figure, find, summaryOf } from './statistics.mjs';

const PANELS = ['echo', 'framed', 'http', 'relay'];
const BARS = [
  { name: 'legacy', label: 'netty-compat 3.x', ours: true },
  { name: 'modern', label: 'netty-compat 4.x', ours: true },
  { name: 'netty3', label: 'Netty 3.10' },
  { name: 'netty4', label: 'Netty 4.1' },
  { name: 'plain', label: 'node:net', labels: { http: 'node:http' } },
];

const MARGIN = 20;
const HEADING = 34;
const PANEL = { width: 370, height: 146 };
const BAR = { left: 124, longest: 176, step: 21, height: 14 };

const STYLE = `
    text { font: 13px system-ui, sans-serif; fill: #1f2328 }
    .title { font-weight: 600 } .quiet { fill: #59636e; font-weight: 400 }
    .ground { fill: #ffffff; stroke: #d1d9e0 } .ours { fill: #0969da } .theirs { fill: #9aa4af }
    @media (prefers-color-scheme: dark) {
      text { fill: #f0f6fc } .quiet { fill: #9198a1 }
      .ground { fill: #0d1117; stroke: #3d444d } .ours { fill: #4493f8 } .theirs { fill: #656c76 }
    }`;

const heading = (title, note) =>
  `<tspan class="title">${title}</tspan><tspan class="quiet" dx="8">${note}</tspan>`;

function panel(results, workload, index) {
  const { title, unit } = workloads[workload];
  const values = BARS.map(({ name }) => summaryOf(find(results, workload, name), 'cpu').median);
  const bars = BARS.flatMap(({ label, labels, ours }, row) => {
    const y = 24 + row * BAR.step;
    const width = Math.round((values[row] / Math.max(...values)) * BAR.longest);
    return [
      `<text y="${y}">${labels?.[workload] ?? label}</text>`,
      `<rect class="${ours ? 'ours' : 'theirs'}" x="${BAR.left}" y="${y - 12}" width="${width}" height="${BAR.height}" rx="2"/>`,
      `<text x="${BAR.left + width + 6}" y="${y}">${figure(values[row])}</text>`,
    ];
  });
  const x = MARGIN + (index % 2) * PANEL.width;
  const y = MARGIN + HEADING + 12 + Math.floor(index / 2) * PANEL.height;
  const parts = [`<text>${heading(title, `µs per ${unit}`)}</text>`, ...bars];
  return `<g transform="translate(${x} ${y})">\n    ${parts.join('\n    ')}\n  </g>`;
}

export function chart(results) {
  const width = MARGIN + 2 * PANEL.width;
  const height = MARGIN + HEADING + 2 * PANEL.height - 4;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
  <title>Server CPU time of netty-compat, Netty and plain Node in four workloads</title>
  <style>${STYLE}
  </style>
  <rect class="ground" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>
  <text x="${MARGIN}" y="${MARGIN + 12}">${heading('Server CPU time', 'on one core; shorter is better')}</text>
  ${PANELS.map((workload, index) => panel(results, workload, index)).join('\n  ')}
</svg>
`;
}
