// How a subject tells the story manager, which is in quests/, that something has happened.

import { Hook } from './feature';
import type { Form } from './objects';
import { Part } from './part';
import type { World } from './world';

export type EventMember = Form | number | null | undefined;

/** It is saved with the quest that it starts. */
export interface StoryEvent {
  /** Four letters, such as `SCPT`. */
  readonly type: string;
  /** By their two letters, such as `R1`. */
  readonly members: Readonly<Record<string, EventMember>>;
}

/** The event that started a quest. */
export const QUEST_EVENT: Part<Form, StoryEvent | undefined> = new Part('story event', () => undefined);

export const STORY_EVENT_RAISED: Hook<[world: World, event: StoryEvent]> = new Hook();

/** The story manager looks at it in the next frame. quests/story-manager.ts lists each type's members. */
export function raiseStoryEvent(world: World, event: StoryEvent): void {
  STORY_EVENT_RAISED.call(world, world, event);
}
