/**
 * Lessons in steps of predict, try and explain, read from the files that {@code docs/lessons.md} describes. Reading
 * resolves every step to a whole scenario and view, so that a lesson can be entered at any step.
 */
@NullMarked
package osculant.lesson;

import org.jspecify.annotations.NullMarked;
