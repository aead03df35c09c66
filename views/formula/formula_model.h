#pragma once

#include "engine/relaxation/formula_text.h"
#include "views/models/selection.h"
#include "views/models/snapshot.h"

#include <QAbstractItemModel>

#include <unordered_map>

namespace cutscope {

// The boundary formula of one cut: its relations, the new ones first, each opening to its clauses.
// Text and clauses are built only for the rows that a view asks about.
class FormulaModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Role { FirstCutRole = Qt::UserRole, IsNewRole, EvidenceRole }; // all are empty for a clause

    using QAbstractItemModel::QAbstractItemModel;

    // Lists the relations on the cut; unless `signal` is 0, only those that mention it. Resets only if they changed.
    void show(Snapshot snapshot, CutIndex cut, SignalId signal);

    const Snapshot& snapshot() const { return m_snapshot; }
    // Indices into the result's relations, a row each.
    const std::vector<std::size_t>& listed() const { return m_rows; }
    // Those left out for the signal included.
    std::size_t relationsOnCut() const { return m_relationsOnCut; }

    FormulaText text(const QModelIndex& index) const;
    // The state with this row picked, and the way back from a state to its row.
    SelectionState picked(const QModelIndex& index, SelectionState state) const;
    QModelIndex indexOf(const SelectionState& state) const;
    const Relation& relationAt(int row) const { return m_snapshot.result->relations[m_rows[row]]; }

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    bool hasChildren(const QModelIndex& parent = {}) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    // A clause's id is its relation's row plus one.
    static bool isClause(const QModelIndex& index) { return index.internalId() != 0; }
    const Cnf& clausesAt(int row) const;

    Snapshot m_snapshot;
    CutIndex m_cut = 0;
    std::vector<std::size_t> m_rows;
    std::size_t m_relationsOnCut = 0;
    mutable std::unordered_map<int, Cnf> m_clauses;
};

} // namespace cutscope
