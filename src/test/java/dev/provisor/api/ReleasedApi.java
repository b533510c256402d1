package dev.provisor.api;

import dev.provisor.config.InputFile;
import dev.provisor.config.Kind;
import dev.provisor.keys.BadInput;
import dev.provisor.random.Kernel;
import dev.provisor.report.CsvStyle;
import dev.provisor.result.Result;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Gap;
import dev.provisor.study.RunFailure;
import dev.provisor.study.Status;
import dev.provisor.study.Stop;
import dev.provisor.study.Study;
import dev.provisor.study.Table;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists the signatures that docs/java-api.md promises. Run on a release's jar, it prints the list
 * that {@link ReleasedApiTest} holds every later build to.
 */
final class ReleasedApi {
  /** The types that the page names, whose every public member is promised. */
  private static final List<Class<?>> NAMED =
      List.of(
          Provisor.class,
          Run.class,
          Progress.class,
          Result.class,
          Result.RunInfo.class,
          Stop.class,
          Status.class,
          Findings.class,
          Findings.Timing.class,
          Table.class,
          Column.class,
          Column.Unit.class,
          Cell.class,
          Cell.Text.class,
          Cell.Exact.class,
          Cell.Estimated.class,
          Cell.Empty.class,
          Gap.class,
          RunFailure.class,
          Estimate.class,
          BadInput.class,
          CsvStyle.class,
          InputFile.class);

  private static final Pattern OWN_TYPE = Pattern.compile("dev\\.provisor\\.[\\w.$]+");

  private ReleasedApi() {}

  public static void main(String[] args) {
    Set<Class<?>> types = new TreeSet<>(Comparator.comparing(Class::getName));
    types.addAll(List.of(Study.class, Kernel.class));
    Arrays.stream(Kind.values()).forEach(kind -> addWithParts(kind.type(), types));
    types.addAll(NAMED);
    Set<String> names = types.stream().map(Class::getName).collect(Collectors.toSet());
    for (Class<?> type : types) {
      System.out.println(type.getName());
      Stream.concat(
              supertypes(type),
              members(type).filter(member -> isPromised(member, type)).map(ReleasedApi::signature))
          .filter(line -> OWN_TYPE.matcher(line).results().allMatch(t -> names.contains(t.group())))
          .sorted()
          .forEach(line -> System.out.println("  " + line));
    }
  }

  /** All that a caller in another package can use, as the list spells it. */
  static List<String> signatures(Class<?> type) {
    return Stream.concat(supertypes(type), members(type).map(ReleasedApi::signature)).toList();
  }

  private static void addWithParts(Type type, Set<Class<?>> types) {
    if (type instanceof ParameterizedType generic) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(part -> addWithParts(part, types));
    } else if (type instanceof Class<?> own && isOwn(own) && types.add(own)) {
      if (own.isRecord()) {
        for (RecordComponent part : own.getRecordComponents()) {
          addWithParts(part.getGenericType(), types);
        }
      } else if (own.isSealed() && own.isInterface()) {
        Arrays.stream(own.getPermittedSubclasses()).forEach(part -> addWithParts(part, types));
      }
    }
  }

  /** A study record promises its constructors, accessors, factories and constants. */
  private static boolean isPromised(Member member, Class<?> type) {
    if (!isOwn(member.getDeclaringClass())) {
      return false;
    }
    return NAMED.contains(type)
        || member instanceof Constructor<?>
        || (member instanceof Field field && isOwn(field.getType()))
        || (member instanceof Method method
            && (Modifier.isStatic(method.getModifiers())
                ? method.getGenericReturnType().getTypeName().contains("dev.provisor.")
                : isAccessor(method, type)));
  }

  private static boolean isAccessor(Method method, Class<?> type) {
    return type.isRecord()
        && Arrays.stream(type.getRecordComponents())
            .anyMatch(part -> part.getAccessor().equals(method));
  }

  private static boolean isOwn(Class<?> type) {
    return type.getName().startsWith("dev.provisor.") && Modifier.isPublic(type.getModifiers());
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
        .flatMap(Arrays::stream)
        .filter(member -> !member.isSynthetic());
  }

  private static Stream<String> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .flatMap(
            parent ->
                Stream.concat(
                    Stream.of("is " + parent.getName()),
                    isOwn(parent) ? supertypes(parent) : Stream.empty()))
        .distinct();
  }

  private static String signature(Member member) {
    String scope = Modifier.isStatic(member.getModifiers()) ? "static " : "";
    String text;
    if (member instanceof Method method) {
      String call = method.getName() + parameters(method.getGenericParameterTypes());
      text = method.getGenericReturnType().getTypeName() + " " + call;
    } else if (member instanceof Constructor<?> constructor) {
      text = "new" + parameters(constructor.getGenericParameterTypes());
    } else {
      text = ((Field) member).getGenericType().getTypeName() + " " + member.getName();
    }
    return scope + text.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static String parameters(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
  }
}
