import type { DataLink, DataTable } from '@contract/data';
import type { Mermaid } from 'mermaid';
import { withBase } from '@/services/basePath';
import { randomKey } from '@/services/randomKey';
import { definitionOf, type Graph, graphLimits, type Size } from './graph';

/** Both come from config/mermaid.ts. */
declare const MERMAID_URL: string;
declare const mermaidModule: { default: Mermaid };

export interface Drawing {
  svg: SVGSVGElement;
  tables: { table: DataTable; slot: Element }[];
  links: { link: DataLink; slot: Element }[];
}

export const columnsInCard = 6;

/** As in graph.module.css. */
const card = { header: 30, line: 20, padding: 28, narrowest: 150, widest: 320 };

let loading: Promise<Mermaid> | undefined;

async function loadMermaid(): Promise<Mermaid> {
  await new Promise((onload, onerror) => {
    const src = withBase(MERMAID_URL);
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  });
  const mermaid = mermaidModule.default;
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    maxEdges: graphLimits.links + 1,
    maxTextSize: (graphLimits.tables + graphLimits.links) * 200,
    flowchart: { useMaxWidth: false, padding: 1, nodeSpacing: 24, rankSpacing: 40, wrappingWidth: card.widest * 2 },
  });
  return mermaid;
}

function widthOf(text: string, font: string): number {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return card.widest;
  context.font = `${font} ${getComputedStyle(document.querySelector('main') ?? document.body).fontFamily}`;
  return Math.min(card.widest, Math.ceil(context.measureText(text).width));
}

/** Unlike its id, without any quoting. */
export function tableLabel({ schema, name }: DataTable): string {
  return schema === 'public' ? name : `${schema}.${name}`;
}

function tableSize(table: DataTable): Size {
  const { columns } = table;
  const lines = columns.slice(0, columnsInCard).map(({ name }) => widthOf(name, '12px') + 64);
  return {
    width: Math.max(card.narrowest, widthOf(tableLabel(table), '600 13px'), ...lines) + card.padding,
    height: card.header + Math.min(columns.length, columnsInCard + 1) * card.line + 8,
  };
}

export function linkLabel({ from }: DataLink): string {
  return from.columns.join(', ');
}

export async function draw(graph: Graph): Promise<Drawing> {
  loading ??= loadMermaid();
  const mermaid = await loading.catch((error) => {
    loading = undefined;
    throw error;
  });
  const linkSize = (link: DataLink): Size => ({ width: widthOf(linkLabel(link), '12px') + 12, height: card.line });
  const rendered = await mermaid.render(
    `graph-${randomKey()}`,
    definitionOf(graph, { table: tableSize, link: linkSize }),
  );
  const svg = new DOMParser().parseFromString(rendered.svg, 'text/html').querySelector('svg');
  if (!svg) throw new Error('Mermaid drew nothing');
  // The page's own styles follow the theme.
  svg.querySelector('style')?.remove();

  const slotsOf = (name: string): Element[] => {
    const slots = [...svg.getElementsByClassName(name)];
    for (const slot of slots) slot.replaceChildren();
    return slots;
  };
  return {
    svg,
    tables: graph.tables.flatMap((table, index) => slotsOf(`table-${index}`).map((slot) => ({ table, slot }))),
    links: graph.links.flatMap((link, index) => slotsOf(`link-${index}`).map((slot) => ({ link, slot }))),
  };
}
