package osculant.build;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Each kind of lambda and of record component, and what comes of it. {@link DesugarerTest} runs them as compiled, and desugared. */
public final class Specimens implements Supplier<List<Object>> {
    private record Every(
            boolean z, char c, byte b, short s, int i, long l, float f, double d, String text, int[] array) {}

    private record None() {}

    private interface Greeter {
        default Supplier<String> greeting() {
            return () -> secret() + "!";
        }

        private String secret() {
            return "hello";
        }
    }

    private static class Parent {
        Supplier<String> name() {
            return () -> "parent" + hashCode() * 0;
        }
    }

    /** Its lambda's body has the same name as its parent's, and must not override it. */
    private static final class Child extends Parent {
        @Override
        Supplier<String> name() {
            return () -> "child of " + super.name().get();
        }
    }

    private final List<Object> seen = new ArrayList<>();

    @Override
    public List<Object> get() {
        lambdas(7L, 0.5, "text");
        conversions();
        records();
        return seen;
    }

    private void lambdas(long wide, double share, String text) {
        DoubleSupplier capturing = () -> wide * share + text.length() + seen.size();
        Supplier<Supplier<String>> nested = () -> text::toUpperCase;
        Function<String, StringBuilder> constructor = StringBuilder::new;
        IntFunction<int[]> array = int[]::new;
        Predicate<List<?>> ofInterface = List::isEmpty;
        Function<String, List<String>> staticOfInterface = List::of;
        Consumer<Object> droppingResult = seen::add;
        Supplier<String> serializable = (Supplier<String> & Serializable) () -> "kept";
        droppingResult.accept(capturing.getAsDouble());
        seen.addAll(List.of(
                nested.get().get(),
                constructor.apply(text).reverse().toString(),
                array.apply(3).length,
                ofInterface.test(seen),
                staticOfInterface.apply(text),
                serializable.get(),
                new Greeter() {}.greeting().get(),
                new Child().name().get()));
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private void conversions() {
        IntToDoubleFunction widening = Math::sqrt;
        BiFunction<Integer, Long, Object> unboxing = Math::max;
        ToLongFunction<Character> fromChar = Long::valueOf;
        ToDoubleFunction<List<Float>> fromErased = Specimens::first;
        Function<String, Object> boxing = String::length;
        Function<String, Object> taking = String::valueOf;
        seen.addAll(List.of(
                widening.applyAsDouble(2),
                unboxing.apply(3, 2L),
                fromChar.applyAsLong('a'),
                fromErased.applyAsDouble(List.of(0.1f)),
                boxing.apply("four")));
        try {
            seen.add(((Function) taking).apply(1));
        } catch (ClassCastException wrongType) {
            seen.add("refused");
        }
    }

    private static <T> T first(List<T> list) {
        return list.get(0);
    }

    private void records() {
        List<Object> all = new ArrayList<>(List.of(new None(), new None(), "other"));
        // Each but the first two differs from those in one component.
        for (int k = -2; k < 9; k++) {
            all.add(new Every(
                    k == 0,
                    k == 1 ? 'x' : 'y',
                    (byte) (k == 2 ? 1 : -1),
                    (short) (k == 3 ? 1 : -1),
                    k == 4 ? 1 : -1,
                    k == 5 ? 1L << 40 : 0,
                    k == 6 ? 1 : Float.NaN,
                    k == 7 ? -0.0 : 0.0,
                    k == 8 ? null : new StringBuilder("text").toString(),
                    null));
        }
        for (Object one : all) {
            seen.addAll(List.of(one.hashCode(), one.toString(), one.equals(null)));
            all.forEach(other -> seen.add(one.equals(other)));
        }
    }
}
