package osculant.scenario;

import osculant.text.Prose;

/** What a scenario says of itself: its title, what to notice in it, and where its figures come from. */
public record About(Prose title, Prose notes, Prose source) {
    public static final About NONE = new About(Prose.NONE, Prose.NONE, Prose.NONE);
}
