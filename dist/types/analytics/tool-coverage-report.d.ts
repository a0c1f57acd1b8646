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
/** Adds up calls by tool, such as each trial's `tool_usage`. With no list of tools, those that it is told of are all. */
export declare class ToolCoverageReport {
    private readonly available;
    private readonly calls;
    constructor(tools?: readonly string[] | {
        availableTools?: readonly string[];
        available_tools?: readonly string[];
    });
    addTaskUsage(usage?: Readonly<Record<string, number>>): void;
    getCoverageMetrics(): CoverageMetrics;
}
