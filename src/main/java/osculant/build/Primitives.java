package osculant.build;

import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Type;

/** The primitive types and their wrappers. */
final class Primitives {
    private static final Map<Type, Type> WRAPPERS = Map.of(
            Type.BOOLEAN_TYPE, Type.getType(Boolean.class),
            Type.CHAR_TYPE, Type.getType(Character.class),
            Type.BYTE_TYPE, Type.getType(Byte.class),
            Type.SHORT_TYPE, Type.getType(Short.class),
            Type.INT_TYPE, Type.getType(Integer.class),
            Type.LONG_TYPE, Type.getType(Long.class),
            Type.FLOAT_TYPE, Type.getType(Float.class),
            Type.DOUBLE_TYPE, Type.getType(Double.class));

    private Primitives() {}

    static boolean isPrimitive(Type type) {
        return WRAPPERS.containsKey(type);
    }

    static Type wrapper(Type primitive) {
        return Objects.requireNonNull(WRAPPERS.get(primitive));
    }

    /** The primitive type that a class wraps; {@code otherwise} if it is no wrapper. */
    static Type wrappedBy(Type type, Type otherwise) {
        return WRAPPERS.keySet().stream()
                .filter(primitive -> wrapper(primitive).equals(type))
                .findFirst()
                .orElse(otherwise);
    }
}
