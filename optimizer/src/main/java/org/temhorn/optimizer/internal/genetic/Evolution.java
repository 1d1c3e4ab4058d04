package org.temhorn.optimizer.internal.genetic;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.NumericalFailureException;

/**
 * Steps a search from one generation to the next. It holds no state: a generation's random numbers
 * follow from the seed and its number, so neither threads nor a restart change the outcome.
 */
public final class Evolution {
  private static final int ARCHIVE_SIZE = 300;
  private static final int HEADER = 6;
  private static final Generation NONE = new Generation(0, List.of(), List.of(), 0, 0);

  private final Problem problem;
  private final int size;
  private final long seed;
  private final int threads;

  /** Every generation evaluates exactly {@code size} new solutions. */
  public Evolution(Problem problem, int size, long seed, int threads) {
    this.problem = problem;
    this.size = size;
    this.seed = seed;
    this.threads = threads;
  }

  /** Generation 1: the solutions given, if any, and random ones to fill it. */
  public Generation first(List<double[]> given) {
    List<double[]> genes = new ArrayList<>(given);
    genes.addAll(drawn(size - given.size(), 1));
    return after(NONE, evaluate(genes));
  }

  public Generation next(Generation last) {
    int number = last.number() + 1;
    return after(
        last, last.population().isEmpty() ? evaluate(drawn(size, number)) : breed(last, number));
  }

  /** A generation of a search on another problem, scored anew on this one. It keeps its counts. */
  public Generation rescored(Generation other) {
    List<double[]> genes = other.everyone().stream().map(Individual::sharedGenes).toList();
    Generation scored = after(NONE, evaluate(genes));
    return new Generation(
        other.number(),
        scored.population(),
        scored.archive(),
        other.evaluated(),
        other.discarded());
  }

  /** The counts and the genes alone. Scores are not saved, so they can never be stale. */
  public double[] save(Generation generation) {
    int genes = problem.genes();
    int parents = generation.population().size();
    int archived = generation.archive().size();
    double[] header = {
      genes,
      parents,
      archived,
      generation.number(),
      (double) generation.evaluated(),
      (double) generation.discarded()
    };
    double[] saved = Arrays.copyOf(header, HEADER + (parents + archived) * genes);
    int at = HEADER;
    for (List<Individual> group : List.of(generation.population(), generation.archive())) {
      for (Individual individual : group) {
        System.arraycopy(individual.sharedGenes(), 0, saved, at, genes);
        at += genes;
      }
    }
    return saved;
  }

  /** The generation that was saved, or nothing if the numbers do not fit this problem. */
  public Optional<Generation> restore(double[] saved) {
    int genes = problem.genes();
    if (saved.length < HEADER
        || saved[0] != genes
        || !(saved[1] >= 0 && saved[2] >= 0 && saved[3] >= 1)
        || saved.length != HEADER + (saved[1] + saved[2]) * genes) {
      return Optional.empty();
    }
    List<double[]> all = new ArrayList<>();
    for (int at = HEADER; at + genes <= saved.length; at += genes) {
      all.add(Arrays.copyOfRange(saved, at, at + genes));
    }
    List<Individual> scored = evaluate(all);
    int parents = (int) saved[1];
    return Optional.of(
        new Generation(
            (int) saved[3],
            sound(scored.subList(0, parents)),
            archive(sound(scored.subList(parents, scored.size()))),
            (long) saved[4],
            (long) saved[5]));
  }

  private Generation after(Generation last, List<Individual> children) {
    List<Individual> sound = sound(children);
    return new Generation(
        last.number() + 1,
        Survival.of(merged(last.population(), sound), size),
        archive(merged(last.archive(), sound)),
        last.evaluated() + children.size(),
        last.discarded() + children.size() - sound.size());
  }

  /** Those that did not fail, in the order of their scores. */
  private static List<Individual> sound(List<Individual> individuals) {
    List<Individual> sound = new ArrayList<>(individuals);
    sound.removeIf(individual -> individual.score().isFailed());
    sound.sort(Survival.BY_SCORE);
    return sound;
  }

  /** Two sorted lists as one, without a child that only repeats the score before it. */
  private static List<Individual> merged(List<Individual> old, List<Individual> children) {
    List<Individual> all = new ArrayList<>(old.size() + children.size());
    int next = 0;
    for (Individual child : children) {
      while (next < old.size() && old.get(next).score().compareTo(child.score()) <= 0) {
        all.add(old.get(next++));
      }
      if (all.isEmpty() || all.get(all.size() - 1).score().compareTo(child.score()) != 0) {
        all.add(child);
      }
    }
    all.addAll(old.subList(next, old.size()));
    return all;
  }

  private static List<Individual> archive(List<Individual> sorted) {
    int feasible = sorted.size();
    while (feasible > 0 && !sorted.get(feasible - 1).score().isFeasible()) {
      feasible--;
    }
    List<Individual> front = Fronts.first(sorted.subList(0, feasible), Individual::score);
    return front.size() > ARCHIVE_SIZE * 3 / 2
        ? Fronts.thinned(front, ARCHIVE_SIZE, Individual::score)
        : front;
  }

  /** The engine breeds and scores the children. It cannot choose among them and their parents. */
  private List<Individual> breed(Generation last, int number) {
    RandomGenerator random = generator(number);
    MSeq<Phenotype<DoubleGene, Score>> parents = MSeq.ofLength(last.population().size());
    for (int i = 0; i < parents.size(); i++) {
      parents.set(i, last.population().get(i).phenotype());
    }
    ISeq<Phenotype<DoubleGene, Score>> bred =
        new Engine.Builder<DoubleGene, Score>(this::scored, parents.get(0).genotype())
            .executor(Runnable::run)
            .minimizing()
            .populationSize(size)
            .offspringFraction(1)
            .maximalPhenotypeAge(Long.MAX_VALUE)
            .constraint(Constraint.of(phenotype -> true))
            .offspringSelector(
                (sorted, count, direction) -> favouringLeaders(sorted, count, random))
            .alterers(new Crossover(last.population(), random), new Mutation(random))
            .build()
            .evolve(EvolutionStart.of(parents.toISeq(), number))
            .population();
    return individuals(bred);
  }

  private static ISeq<Phenotype<DoubleGene, Score>> favouringLeaders(
      Seq<Phenotype<DoubleGene, Score>> sorted, int count, RandomGenerator random) {
    MSeq<Phenotype<DoubleGene, Score>> selected = MSeq.ofLength(count);
    for (int i = 0; i < count; i++) {
      double draw = random.nextDouble();
      // The quarter at the head of the list has a third of the children.
      selected.set(i, sorted.get((int) (draw * Math.sqrt(Math.sqrt(draw)) * sorted.size())));
    }
    return selected.toISeq();
  }

  private List<double[]> drawn(int count, int number) {
    RandomGenerator random = generator(number);
    List<double[]> drawn = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      drawn.add(random.doubles(problem.genes()).toArray());
    }
    return drawn;
  }

  private RandomGenerator generator(int number) {
    // Mixing twice keeps one seed's generations apart from the next seed's.
    return new SplittableRandom(
        new SplittableRandom(new SplittableRandom(seed).nextLong() + number).nextLong());
  }

  private List<Individual> evaluate(List<double[]> genes) {
    return individuals(
        scored(ISeq.of(genes).map(each -> UnitChromosome.phenotype(each.clone(), 1))));
  }

  private List<Individual> individuals(Seq<Phenotype<DoubleGene, Score>> phenotypes) {
    List<Individual> individuals = new ArrayList<>(phenotypes.size());
    for (int i = 0; i < phenotypes.size(); i++) {
      individuals.add(new Individual(phenotypes.get(i), problem));
    }
    return individuals;
  }

  private ISeq<Phenotype<DoubleGene, Score>> scored(Seq<Phenotype<DoubleGene, Score>> all) {
    // The engine also passes the parents through here.
    if (all.forAll(Phenotype::isEvaluated)) {
      return all.asISeq();
    }
    return ISeq.of(
        Parallel.map(threads, all.size(), i -> all.get(i).withFitness(score(all.get(i)))));
  }

  private Score score(Phenotype<DoubleGene, Score> phenotype) {
    try {
      return problem.score(UnitChromosome.genesOf(phenotype));
    } catch (NumericalFailureException failure) {
      return Score.FAILED;
    }
  }
}
