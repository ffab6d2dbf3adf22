package osculant.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static osculant.build.Primitives.isPrimitive;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory} would make for one lambda or method reference. */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String SHARED = "INSTANCE";
    private static final String FACTORY = "of";

    private final Type self;
    private final InvokeDynamicInsnNode site;
    private final Type face;
    private final Type[] captured;
    private final Method constructor;
    private final ClassNode type = new ClassNode();

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        this.site = site;
        self = Type.getObjectType(name);
        face = Type.getReturnType(site.desc);
        captured = Type.getArgumentTypes(site.desc);
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
    }

    /** One that is serializable, or needs bridges, has another bootstrap method and is left to the JVM. */
    static boolean suits(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory");
    }

    /** What stands in for the call site. A lambda that captures nothing has one instance. */
    AbstractInsnNode creation() {
        return captured.length == 0
                ? new FieldInsnNode(GETSTATIC, self.getInternalName(), SHARED, face.getDescriptor())
                : new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, site.desc, false);
    }

    ClassNode define(int version) {
        String[] interfaces = {face.getInternalName()};
        type.visit(
                version,
                ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                interfaces);
        defineConstructor();
        defineCreation();
        defineCall((Type) site.bsmArgs[0], (Handle) site.bsmArgs[1], (Type) site.bsmArgs[2]);
        return type;
    }

    private void defineConstructor() {
        GeneratorAdapter code = method(ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int k = 0; k < captured.length; k++) {
            type.visitField(ACC_PRIVATE | ACC_FINAL, field(k), captured[k].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(k);
            code.putField(self, field(k), captured[k]);
        }
        code.returnValue();
    }

    private void defineCreation() {
        boolean shared = captured.length == 0;
        GeneratorAdapter code =
                method(ACC_STATIC, shared ? Method.getMethod("void <clinit>()") : new Method(FACTORY, site.desc));
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        if (shared) {
            type.visitField(ACC_STATIC | ACC_FINAL, SHARED, face.getDescriptor(), null, null);
            code.putStatic(self, SHARED, face);
        }
        code.returnValue();
    }

    /** {@code erased} is the interface's method as the JVM has it, and {@code typed} the same with its type arguments. */
    private void defineCall(Type erased, Handle target, Type typed) {
        GeneratorAdapter code = method(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() != H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int k = 0; k < captured.length; k++) {
            code.loadThis();
            code.getField(self, field(k), captured[k]);
        }
        for (int k = 0; k < erased.getArgumentCount(); k++) {
            code.loadArg(k);
            convert(code, erased.getArgumentTypes()[k], typed.getArgumentTypes()[k]);
            convert(code, typed.getArgumentTypes()[k], wanted.get(captured.length + k));
        }
        code.visitMethodInsn(
                opcode(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        // A result that nobody wants may stay on the stack.
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
        }
        code.returnValue();
    }

    private static int opcode(Handle target) {
        return switch (target.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
            default -> target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        };
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to)) {
            Type unboxed = Primitives.wrappedBy(from, to);
            code.unbox(unboxed);
            code.cast(unboxed, to);
        } else {
            code.checkCast(to);
        }
    }

    private GeneratorAdapter method(int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, type);
    }

    private static String field(int index) {
        return "captured" + index;
    }
}
