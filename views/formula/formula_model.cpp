#include "views/formula/formula_model.h"

#include "views/models/wording.h"

namespace cutscope {

void FormulaModel::show(Snapshot snapshot, CutIndex cut, SignalId signal) {
    std::vector<std::size_t> rows = snapshot ? snapshot.result->formulaOf(cut) : std::vector<std::size_t>();
    const auto relation = [&](std::size_t index) -> const Relation& { return snapshot.result->relations[index]; };
    m_relationsOnCut = rows.size();
    if (signal != 0) {
        std::erase_if(rows, [&](std::size_t index) { return !relation(index).mentions(signal); });
    }
    std::stable_partition(rows.begin(), rows.end(), [&](std::size_t i) { return relation(i).cuts.first == cut; });

    const auto isSame = [&](std::size_t now, std::size_t before) {
        return relation(now) == m_snapshot.result->relations[before];
    };
    const bool resets = snapshot.pair != m_snapshot.pair || cut != m_cut || !std::ranges::equal(rows, m_rows, isSame);
    if (resets) {
        beginResetModel();
        m_clauses.clear();
    }
    m_snapshot = std::move(snapshot);
    m_cut = cut;
    m_rows = std::move(rows);
    if (resets) {
        endResetModel();
    }
}

const Cnf& FormulaModel::clausesAt(int row) const {
    const auto [entry, isNew] = m_clauses.try_emplace(row);
    if (isNew) {
        entry->second = relationAt(row).clauses();
    }
    return entry->second;
}

FormulaText FormulaModel::text(const QModelIndex& index) const {
    return isClause(index) ? clauseText(*m_snapshot.pair, clausesAt(index.parent().row())[index.row()])
                           : relationText(*m_snapshot.pair, relationAt(index.row()));
}

SelectionState FormulaModel::picked(const QModelIndex& index, SelectionState state) const {
    const int row = isClause(index) ? index.parent().row() : index.row();
    const Relation& relation = relationAt(row);
    state.relation = relation.mentionedSignals();
    state.clause.clear();
    if (isClause(index)) {
        state.clause = clausesAt(row)[index.row()];
        std::erase_if(state.relation, [&](SignalId signal) {
            return std::ranges::find(state.clause, signal, &Literal::variable) == state.clause.end();
        });
    } else if (relation.kind == RelationKind::Disjunction) {
        state.clause = relation.operands;
    }
    return state;
}

QModelIndex FormulaModel::indexOf(const SelectionState& state) const {
    for (int row = 0; !state.relation.empty() && row < rowCount(); ++row) {
        const Relation& relation = relationAt(row);
        if (!std::ranges::all_of(state.relation, [&](SignalId signal) { return relation.mentions(signal); })) {
            continue;
        }
        const QModelIndex top = index(row, 0);
        if (picked(top, state) == state) {
            return top;
        }
        const Cnf& clauses = clausesAt(row);
        if (const auto found = std::ranges::find(clauses, state.clause); found != clauses.end()) {
            return index(static_cast<int>(found - clauses.begin()), 0, top);
        }
    }
    return {};
}

QModelIndex FormulaModel::index(int row, int column, const QModelIndex& parent) const {
    const quintptr id = parent.isValid() ? static_cast<quintptr>(parent.row()) + 1 : 0;
    return hasIndex(row, column, parent) ? createIndex(row, column, id) : QModelIndex();
}

QModelIndex FormulaModel::parent(const QModelIndex& child) const {
    return isClause(child) ? createIndex(static_cast<int>(child.internalId() - 1), 0) : QModelIndex();
}

bool FormulaModel::hasChildren(const QModelIndex& parent) const {
    if (!parent.isValid()) {
        return !m_rows.empty();
    }
    return !isClause(parent) && relationAt(parent.row()).kind != RelationKind::Disjunction;
}

int FormulaModel::rowCount(const QModelIndex& parent) const {
    if (!hasChildren(parent)) {
        return 0;
    }
    return static_cast<int>(parent.isValid() ? clausesAt(parent.row()).size() : m_rows.size());
}

int FormulaModel::columnCount(const QModelIndex& /*parent*/) const {
    return 1;
}

QVariant FormulaModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::DisplayRole) {
        return fromUtf8(joined(text(index)));
    }
    if (!isClause(index) && (role == EvidenceRole || role == Qt::ToolTipRole)) {
        const Evidence evidence = relationAt(index.row()).evidence;
        return fromUtf8(role == EvidenceRole ? evidenceName(evidence) : evidenceSentence(evidence));
    }
    if (isClause(index) || (role != FirstCutRole && role != IsNewRole)) {
        return {};
    }
    const CutIndex first = relationAt(index.row()).cuts.first;
    return role == IsNewRole ? QVariant(first == m_cut) : QVariant(first);
}

} // namespace cutscope
