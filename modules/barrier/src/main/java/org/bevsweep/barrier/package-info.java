/**
 * The staged barrier, an interior-point solver for LPs over hours. docs/solver.md explains the method.
 *
 * <p>Start with {@link StagedBarrier}, which puts the parts together, and {@link InteriorPoint}, the main loop.
 *
 * <ul>
 *   <li><b>The structure</b> is found once. {@link StandardForm} restates the LP, and {@link RowRoles} tells its kinds
 *       of rows apart or throws an {@link UnsupportedStructureException}. {@link HourPlan} orders the elimination
 *       within an hour, and {@link WindowPlan} within a window. {@link ProblemScales} and {@link BarrierWeights} follow
 *       from the LP's numbers, and the {@link Layout} says how it is factorised.
 *   <li><b>The iteration.</b> {@link PredictorCorrector} chooses each step by a {@link Tactic}, and steers the
 *       {@link Regularisation}. {@link Convergence} says how far the optimum is, {@link Headway} whether it still comes
 *       nearer, and {@link Certificate} proves that there is none. {@link IterationLog} prints a line for each
 *       iteration, and the times of the {@link PhaseTimer}.
 *   <li><b>The iterate</b> belongs to the {@link NewtonSystem}. Each {@link Window} has the {@link ColumnIterate} of
 *       the hours in its {@link WindowSpan}, {@link CapacityIterate} has the capacities, and {@link HorizonIterate} the
 *       rows over the whole horizon. A pass takes each {@link ColumnRun} of the {@link BlockRuns} and its part of the
 *       {@link WindowMatrix}, reads the {@link PassSettings} and adds up {@link PassSums}.
 *   <li><b>The factorisation</b> has four stages: {@link HourFactor} and {@link ChainFactor} within a
 *       {@link WindowFactor}, then the {@link NormalEquations}, then the {@link YearClosure}. The third is a
 *       {@link SeparatorTree} of {@link Separator}s, or a {@link HubBand}. In that, each {@link ChainBatch} finds its
 *       {@link BandReach}, and its {@link FleetShares} go into the {@link BandFront}. All dense work is done in a
 *       {@link DenseFront}, which hands on a {@link SchurComplement}. Both are stored as a {@link StripMatrix}.
 *   <li><b>The threads</b> of a {@link ThreadTeam}, each with its {@link Workspace}, share out the {@link WindowTree}.
 *   <li><b>The inner loops</b> are the {@link Kernels}: {@link LineKernels}, {@link DenseKernels} and
 *       {@link ColumnPasses}. Each has a {@code Portable} implementation, which is the one to read, and a {@code
 *       Vector} one.
 * </ul>
 *
 * <p>The package is flat because its classes share arrays, and because the JVM options of conf/defaults/solver.conf,
 * which results folders freeze, name {@code org.bevsweep.barrier.Vector*}. So the package and the prefix {@code Vector}
 * must stay, and only the vector kernels may have that prefix.
 */
@NullMarked
package org.bevsweep.barrier;

import org.jspecify.annotations.NullMarked;
