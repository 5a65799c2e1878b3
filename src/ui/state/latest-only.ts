/**
 * Runs a job that reads the current state, never twice at once. Requests made while it runs become one further run,
 * so a slow worker builds up no queue.
 */
export function latestOnly(job: () => Promise<void>): () => void {
  let running = false;
  let wanted = false;
  async function drain(): Promise<void> {
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await job();
      }
    } finally {
      running = false;
    }
  }
  return () => {
    wanted = true;
    if (!running) void drain();
  };
}
