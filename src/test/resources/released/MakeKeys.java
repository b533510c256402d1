import dev.provisor.config.Field;
import dev.provisor.config.Shape;
import dev.provisor.study.Study;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Prints the keys of every block of a study of version 0.1.0, as StudyKeys reads them. */
class MakeKeys {
  static final Map<String, Set<String>> BLOCKS = new TreeMap<>();
  static final Set<String> SEEN = new HashSet<>();

  public static void main(String[] args) {
    walk(Shape.of(Study.class), "", "");
    BLOCKS.forEach((block, keys) -> System.out.println(block + " " + String.join(" ", keys)));
  }

  static void walk(Shape shape, String kind, String parent) {
    if (shape instanceof Shape.Sequence list) {
      walk(list.element(), kind, parent);
    } else if (shape instanceof Shape.Union union) {
      union.forms().forEach(form -> walk(form, kind, parent));
    } else if (shape instanceof Shape.Block block) {
      add(block, kind, parent, "");
    } else if (shape instanceof Shape.Choice choice) {
      for (String name : choice.names()) {
        if (choice.key().equals("kind")) {
          add(choice.block(name), name, "", "").addAll(Set.of("kind", "sweep", "completion"));
        } else {
          String variant = choice.key().equals("name") ? "" : name;
          add(choice.block(name), kind, parent, variant).add(choice.key());
        }
      }
    }
  }

  static Set<String> add(Shape.Block block, String kind, String parent, String variant) {
    String name = kind + "/" + parent + "/" + variant;
    Set<String> keys = BLOCKS.computeIfAbsent(name, any -> new TreeSet<>());
    if (SEEN.add(name + block.type())) {
      for (Field field : block.fields()) {
        keys.add(field.name());
        walk(field.shape(), kind, field.name());
      }
    }
    return keys;
  }
}
