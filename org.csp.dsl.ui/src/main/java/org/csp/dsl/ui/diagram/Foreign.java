package org.csp.dsl.ui.diagram;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;

/**
 * An object of Sirius, GMF or GEF. They are no Maven artifacts, so they are called by name. What they throw passes
 * through unchecked.
 *
 * @param value the object, or null
 */
public record Foreign(@Nullable Object value) {
    /** A method's result, given its first argument. */
    @FunctionalInterface
    interface Answer {
        @Nullable
        Object to(Foreign argument);
    }

    /** A class whose name is the bundle's followed by {@code rest}. */
    public static Class<?> type(String bundle, String rest) {
        try {
            return Platform.getBundle(bundle).loadClass(bundle + rest);
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException("this version of Sirius lacks " + bundle + rest, missing);
        }
    }

    /** The object in a class's field {@code INSTANCE}. */
    public static Foreign instance(String bundle, String rest) {
        return constant(type(bundle, rest), "INSTANCE");
    }

    public static Foreign constant(Class<?> type, String name) {
        try {
            return new Foreign(type.getField(name).get(null));
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("this version of Sirius lacks " + type.getName() + "." + name, missing);
        }
    }

    /** Calls the public constructor that takes such arguments. */
    static Foreign create(Class<?> type, Object... arguments) {
        Object[] plain = plain(arguments);
        try {
            return new Foreign(Stream.of(type.getConstructors())
                    .filter(each -> takes(each, plain))
                    .findFirst()
                    .orElseThrow(NoSuchMethodException::new)
                    .newInstance(plain));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("this version of Sirius cannot make a " + type.getSimpleName(), failure);
        }
    }

    /** An object of an interface. A method that has no answer here does nothing, and gives null or false. */
    static Foreign implement(Class<?> type, Map<String, Answer> answers) {
        Object identity = new Object();
        InvocationHandler handler = (self, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals") ? self == arguments[0] : method.invoke(identity);
            }
            Answer answer = answers.get(method.getName());
            if (answer != null) {
                return answer.to(new Foreign(arguments == null ? null : arguments[0]));
            }
            return method.getReturnType() == boolean.class ? false : null;
        };
        return new Foreign(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** Calls the public method that takes such arguments, of which none may be null. A class stands for its static methods. */
    public Foreign call(String name, Object... arguments) {
        Object[] plain = plain(arguments);
        Class<?> owner =
                value instanceof Class<?> type ? type : as(Object.class).getClass();
        Method method = Stream.of(owner.getMethods())
                .filter(each -> each.getName().equals(name) && takes(each, plain))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("this version of Sirius lacks the method " + name));
        try {
            method.setAccessible(true);
            return new Foreign(method.invoke(value, plain));
        } catch (InvocationTargetException thrown) {
            throw new IllegalStateException(name + " failed", thrown.getCause());
        } catch (IllegalAccessException closed) {
            throw new IllegalStateException(name + " cannot be called", closed);
        }
    }

    public <T> T as(Class<T> kind) {
        return kind.cast(Objects.requireNonNull(value, "Sirius gave no answer"));
    }

    public boolean exists() {
        return value != null;
    }

    /** The members of a collection, as they are now. */
    public List<Foreign> each() {
        Collection<?> members = as(Collection.class);
        return members.stream().map(Foreign::new).toList();
    }

    private static Object[] plain(Object... arguments) {
        return Stream.of(arguments)
                .map(argument -> argument instanceof Foreign foreign ? foreign.as(Object.class) : argument)
                .toArray();
    }

    private static boolean takes(Executable method, Object... arguments) {
        Class<?>[] parameters = method.getParameterTypes();
        return parameters.length == arguments.length
                && IntStream.range(0, arguments.length)
                        .allMatch(index -> MethodType.methodType(parameters[index])
                                .wrap()
                                .returnType()
                                .isInstance(arguments[index]));
    }
}
