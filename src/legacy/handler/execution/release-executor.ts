import { ExecutorService } from '../../../jdk/concurrent/executor-service.js';
import type { Executor } from '../../../jdk/executor.js';
import type { ExternalResourceReleasable } from '../../util/external-resource-releasable.js';

/**
 * Shuts an executor down, and resolves when its tasks have ended. Queued events still run: the closing
 * events of channels that were closed a moment ago are always among them.
 */
export async function releaseExecutor(
  executor: Executor & Partial<ExternalResourceReleasable>,
): Promise<void> {
  const released = executor.releaseExternalResources?.();
  if (executor instanceof ExecutorService) await executor[Symbol.asyncDispose]();
  await released;
}
