package pdp9.common.file;

import static net.jqwik.api.Arbitraries.integers;
import static net.jqwik.api.Combinators.combine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import pdp9.common.Samples;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;
import pdp9.common.symbols.LinkedSymbol;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.word.Word;

/** What files can hold, in a form that jqwik can shrink. */
final class Contents {
  private static final int LONGEST_RUN = 60;

  private Contents() {}

  /** Zeros and all-ones are as common as in real programs, since they look like tape structure. */
  static Arbitrary<Integer> words() {
    return Arbitraries.oneOf(
        Arbitraries.of(0, 0, 0, Word.MASK, Word.MASK - 1, Word.MASK - 2),
        integers().between(0, Word.MASK),
        below(Word.MASK + 1));
  }

  static Arbitrary<int[]> words(int fewest, int most) {
    return words().array(int[].class).ofMinSize(fewest).ofMaxSize(most);
  }

  static Arbitrary<String> names() {
    return Arbitraries.strings()
        .withChars("ABCDEFGHIJKLMNOPQRSTUVWXYZ%.0123456789#")
        .ofMinLength(1)
        .ofMaxLength(6);
  }

  static Arbitrary<OptionalInt> starts(int limit) {
    return below(limit).optional(0.5).map(Contents::unboxed);
  }

  static Arbitrary<AbsoluteProgram> programs() {
    record Run(int address, int[] words) {}
    Arbitrary<Run> runs =
        combine(below(Word.MEMORY_SIZE - LONGEST_RUN), words(1, LONGEST_RUN)).as(Run::new);
    return combine(runs.list().ofMaxSize(4), starts(Word.MEMORY_SIZE))
        .as(
            (all, start) -> {
              var builder = new AbsoluteProgram.Builder();
              for (Run run : all) {
                for (int at = 0; at < run.words().length; at++) {
                  builder.store(run.address() + at, run.words()[at]);
                }
              }
              return builder.build(start);
            });
  }

  static Arbitrary<Unit> units() {
    Arbitrary<Integer> sizes = below(Word.BANK_SIZE);
    Arbitrary<LoaderItem> heads =
        Arbitraries.oneOf(
            combine(sizes, flags()).as(LoaderItem.UnitSize::new),
            sizes.map(LoaderItem.BlockData::new));
    return combine(heads, items().list().ofMaxSize(50), sizes)
        .as(
            (head, body, start) -> {
              List<LoaderItem> items = new ArrayList<>(List.of(head));
              items.addAll(body);
              items.add(new LoaderItem.EndOfUnit(start));
              return Unit.of(items);
            });
  }

  static Arbitrary<LinkedSymbol> symbols() {
    return combine(
            below(Word.MEMORY_SIZE),
            Arbitraries.of(LinkedSymbol.Kind.class),
            names(),
            Arbitraries.oneOf(Arbitraries.just(""), names()))
        .as(LinkedSymbol::new);
  }

  private static Arbitrary<LoaderItem> items() {
    return combine(words(), below(Word.MEMORY_SIZE), names(), flags())
        .flatAs(
            (word, address, name, flag) ->
                Arbitraries.of(Samples.items(word, address, name, flag)));
  }

  private static Arbitrary<Integer> below(int limit) {
    return integers().between(0, limit - 1).withDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<Boolean> flags() {
    return Arbitraries.of(false, true);
  }

  private static OptionalInt unboxed(Optional<Integer> value) {
    return value.map(OptionalInt::of).orElse(OptionalInt.empty());
  }
}
