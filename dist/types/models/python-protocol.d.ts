import type { Provider, ToolCall } from './types.js';
export interface ChatResponse {
    message: {
        role: string;
        content?: string | null;
        tool_calls?: ToolCall[];
    };
    /** `stop`, `tool_calls` or `length`. */
    finish_reason: string;
    input_tokens?: number;
    output_tokens?: number;
}
export interface ModelProvider {
    readonly model: string;
    /** `openai` or `anthropic`: the form in which `chat` gets its messages and tools. */
    getToolFormat(): string;
    chat(messages: Record<string, unknown>[], tools?: Record<string, unknown>[], maxTokens?: number): ChatResponse | Promise<ChatResponse>;
}
export type ProviderClass = new (model: string, apiKey?: string) => ModelProvider;
/** `chat` takes the place of the HTTP request alone, so retries, reply checks and prices are those of any provider. */
export declare function fromProviderClass(name: string, Class: ProviderClass): Provider['createModel'];
