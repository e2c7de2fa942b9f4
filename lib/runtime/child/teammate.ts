// One thread's place in a team. The first thread works alone until the others join.
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { News, Team } from '../../search/race';
import type { Task } from './messages';

export class Teammate implements Team {
  readonly index: number;
  /** The latest news of each shape that the others have not been sent. */
  private readonly unsent = new Map<string, News>();

  constructor(
    private readonly task: Task,
    private readonly inbox: MessagePort,
    private readonly post: (news: News) => void,
  ) {
    this.index = task.index;
  }

  get size(): number {
    return Atomics.load(this.task.teamSize, 0);
  }

  send(news: News): void {
    this.unsent.set(Object.keys(news).join(), news);
    if (this.size > 1) this.flush();
  }

  receive(): News | undefined {
    if (this.size === 1) return undefined;
    this.flush();
    return receiveMessageOnPort(this.inbox)?.message;
  }

  flush(): void {
    if (this.unsent.size === 0) return;
    for (const news of this.unsent.values()) this.post(news);
    this.unsent.clear();
  }
}
