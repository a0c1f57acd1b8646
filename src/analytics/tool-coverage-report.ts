export interface CoverageMetrics {
  total_available: number;
  total_used: number;
  /** 0 where no tool is available. */
  coverage_rate: number;
  unused_tools: string[];
  /** Up to ten tools each, with their calls. */
  most_used: [tool: string, calls: number][];
  least_used: [tool: string, calls: number][];
  all_tool_usage: Record<string, number>;
}

const RANKED = 10;

/** Adds up calls by tool, such as each trial's `tool_usage`. With no list of tools, those that it is told of are all. */
export class ToolCoverageReport {
  private readonly available: string[] | undefined;
  private readonly calls = new Map<string, number>();

  constructor(
    tools:
      readonly string[] | { availableTools?: readonly string[]; available_tools?: readonly string[] } = {},
  ) {
    const listed = 'length' in tools ? tools : (tools.availableTools ?? tools.available_tools);
    this.available = listed && [...new Set(listed)];
  }

  addTaskUsage(usage: Readonly<Record<string, number>> = {}): void {
    for (const [tool, count] of Object.entries(usage))
      this.calls.set(tool, (this.calls.get(tool) ?? 0) + count);
  }

  getCoverageMetrics(): CoverageMetrics {
    const available = this.available ?? [...this.calls.keys()];
    const called = [...this.calls].filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
    const used = called.filter(([tool]) => available.includes(tool));
    return {
      total_available: available.length,
      total_used: used.length,
      coverage_rate: available.length > 0 ? used.length / available.length : 0,
      unused_tools: available.filter((tool) => !this.calls.get(tool)).sort(),
      most_used: used.slice(0, RANKED),
      least_used: used.slice(-RANKED).reverse(),
      all_tool_usage: Object.fromEntries(called),
    };
  }
}
