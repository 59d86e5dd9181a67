/**
 */
package org.lapwing.model.internal.project;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Study Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A saved study, without its results.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.lapwing.model.internal.project.StudyEntry#getKind <em>Kind</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.StudyEntry#getJoint <em>Joint</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.StudyEntry#getLoadCase <em>Load Case</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.StudyEntry#getQuantity <em>Quantity</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.StudyEntry#getSamples <em>Samples</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.StudyEntry#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.StudyEntry#getMethods <em>Methods</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.StudyEntry#getOptions <em>Options</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.StudyEntry#getVariations <em>Variations</em>}</li>
 * </ul>
 *
 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry()
 * @model kind="class"
 * @generated
 */
public class StudyEntry extends Entry
{
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final String KIND_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected String kind = KIND_EDEFAULT;

	/**
	 * The cached value of the '{@link #getJoint() <em>Joint</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJoint()
	 * @generated
	 * @ordered
	 */
	protected JointEntry joint;

	/**
	 * The cached value of the '{@link #getLoadCase() <em>Load Case</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadCase()
	 * @generated
	 * @ordered
	 */
	protected LoadCaseEntry loadCase;

	/**
	 * The default value of the '{@link #getQuantity() <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuantity()
	 * @generated
	 * @ordered
	 */
	protected static final String QUANTITY_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getQuantity() <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuantity()
	 * @generated
	 * @ordered
	 */
	protected String quantity = QUANTITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getSamples() <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSamples()
	 * @generated
	 * @ordered
	 */
	protected static final int SAMPLES_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getSamples() <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSamples()
	 * @generated
	 * @ordered
	 */
	protected int samples = SAMPLES_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getMethods() <em>Methods</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethods()
	 * @generated
	 * @ordered
	 */
	protected EList<String> methods;

	/**
	 * The cached value of the '{@link #getOptions() <em>Options</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOptions()
	 * @generated
	 * @ordered
	 */
	protected EList<String> options;

	/**
	 * The cached value of the '{@link #getVariations() <em>Variations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVariations()
	 * @generated
	 * @ordered
	 */
	protected EList<Variation> variations;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StudyEntry()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return ProjectPackage.Literals.STUDY_ENTRY;
	}

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The command that runs it, such as sweep.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(String)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry_Kind()
	 * @model default=""
	 * @generated
	 */
	public String getKind()
	{
		return kind;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.StudyEntry#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newKind the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	public void setKind(String newKind)
	{
		String oldKind = kind;
		kind = newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.STUDY_ENTRY__KIND, oldKind, kind));
	}

	/**
	 * Returns the value of the '<em><b>Joint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null for every joint.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Joint</em>' reference.
	 * @see #setJoint(JointEntry)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry_Joint()
	 * @model resolveProxies="false"
	 * @generated
	 */
	public JointEntry getJoint()
	{
		return joint;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.StudyEntry#getJoint <em>Joint</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newJoint the new value of the '<em>Joint</em>' reference.
	 * @see #getJoint()
	 * @generated
	 */
	public void setJoint(JointEntry newJoint)
	{
		JointEntry oldJoint = joint;
		joint = newJoint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.STUDY_ENTRY__JOINT, oldJoint, joint));
	}

	/**
	 * Returns the value of the '<em><b>Load Case</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null for every load case.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Load Case</em>' reference.
	 * @see #setLoadCase(LoadCaseEntry)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry_LoadCase()
	 * @model resolveProxies="false"
	 * @generated
	 */
	public LoadCaseEntry getLoadCase()
	{
		return loadCase;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.StudyEntry#getLoadCase <em>Load Case</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLoadCase the new value of the '<em>Load Case</em>' reference.
	 * @see #getLoadCase()
	 * @generated
	 */
	public void setLoadCase(LoadCaseEntry newLoadCase)
	{
		LoadCaseEntry oldLoadCase = loadCase;
		loadCase = newLoadCase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.STUDY_ENTRY__LOAD_CASE, oldLoadCase, loadCase));
	}

	/**
	 * Returns the value of the '<em><b>Quantity</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the quantity that is shown; empty for the reserve factor.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Quantity</em>' attribute.
	 * @see #setQuantity(String)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry_Quantity()
	 * @model default=""
	 * @generated
	 */
	public String getQuantity()
	{
		return quantity;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.StudyEntry#getQuantity <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newQuantity the new value of the '<em>Quantity</em>' attribute.
	 * @see #getQuantity()
	 * @generated
	 */
	public void setQuantity(String newQuantity)
	{
		String oldQuantity = quantity;
		quantity = newQuantity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.STUDY_ENTRY__QUANTITY, oldQuantity, quantity));
	}

	/**
	 * Returns the value of the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Samples</em>' attribute.
	 * @see #setSamples(int)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry_Samples()
	 * @model
	 * @generated
	 */
	public int getSamples()
	{
		return samples;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.StudyEntry#getSamples <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSamples the new value of the '<em>Samples</em>' attribute.
	 * @see #getSamples()
	 * @generated
	 */
	public void setSamples(int newSamples)
	{
		int oldSamples = samples;
		samples = newSamples;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.STUDY_ENTRY__SAMPLES, oldSamples, samples));
	}

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry_Seed()
	 * @model
	 * @generated
	 */
	public long getSeed()
	{
		return seed;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.StudyEntry#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSeed the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	public void setSeed(long newSeed)
	{
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.STUDY_ENTRY__SEED, oldSeed, seed));
	}

	/**
	 * Returns the value of the '<em><b>Methods</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * None for the design methods.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Methods</em>' attribute list.
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry_Methods()
	 * @model
	 * @generated
	 */
	public EList<String> getMethods()
	{
		if (methods == null)
		{
			methods = new EDataTypeUniqueEList<String>(String.class, this, ProjectPackage.STUDY_ENTRY__METHODS);
		}
		return methods;
	}

	/**
	 * Returns the value of the '<em><b>Options</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The values of the study's other parameters, each as its name, an equals sign and the value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Options</em>' attribute list.
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry_Options()
	 * @model
	 * @generated
	 */
	public EList<String> getOptions()
	{
		if (options == null)
		{
			options = new EDataTypeUniqueEList<String>(String.class, this, ProjectPackage.STUDY_ENTRY__OPTIONS);
		}
		return options;
	}

	/**
	 * Returns the value of the '<em><b>Variations</b></em>' containment reference list.
	 * The list contents are of type {@link org.lapwing.model.internal.project.Variation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Variations</em>' containment reference list.
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry_Variations()
	 * @model containment="true"
	 * @generated
	 */
	public EList<Variation> getVariations()
	{
		if (variations == null)
		{
			variations = new EObjectContainmentEList<Variation>(Variation.class, this, ProjectPackage.STUDY_ENTRY__VARIATIONS);
		}
		return variations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case ProjectPackage.STUDY_ENTRY__VARIATIONS:
				return ((InternalEList<?>)getVariations()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case ProjectPackage.STUDY_ENTRY__KIND:
				return getKind();
			case ProjectPackage.STUDY_ENTRY__JOINT:
				return getJoint();
			case ProjectPackage.STUDY_ENTRY__LOAD_CASE:
				return getLoadCase();
			case ProjectPackage.STUDY_ENTRY__QUANTITY:
				return getQuantity();
			case ProjectPackage.STUDY_ENTRY__SAMPLES:
				return getSamples();
			case ProjectPackage.STUDY_ENTRY__SEED:
				return getSeed();
			case ProjectPackage.STUDY_ENTRY__METHODS:
				return getMethods();
			case ProjectPackage.STUDY_ENTRY__OPTIONS:
				return getOptions();
			case ProjectPackage.STUDY_ENTRY__VARIATIONS:
				return getVariations();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case ProjectPackage.STUDY_ENTRY__KIND:
				setKind((String)newValue);
				return;
			case ProjectPackage.STUDY_ENTRY__JOINT:
				setJoint((JointEntry)newValue);
				return;
			case ProjectPackage.STUDY_ENTRY__LOAD_CASE:
				setLoadCase((LoadCaseEntry)newValue);
				return;
			case ProjectPackage.STUDY_ENTRY__QUANTITY:
				setQuantity((String)newValue);
				return;
			case ProjectPackage.STUDY_ENTRY__SAMPLES:
				setSamples((Integer)newValue);
				return;
			case ProjectPackage.STUDY_ENTRY__SEED:
				setSeed((Long)newValue);
				return;
			case ProjectPackage.STUDY_ENTRY__METHODS:
				getMethods().clear();
				getMethods().addAll((Collection<? extends String>)newValue);
				return;
			case ProjectPackage.STUDY_ENTRY__OPTIONS:
				getOptions().clear();
				getOptions().addAll((Collection<? extends String>)newValue);
				return;
			case ProjectPackage.STUDY_ENTRY__VARIATIONS:
				getVariations().clear();
				getVariations().addAll((Collection<? extends Variation>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case ProjectPackage.STUDY_ENTRY__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case ProjectPackage.STUDY_ENTRY__JOINT:
				setJoint((JointEntry)null);
				return;
			case ProjectPackage.STUDY_ENTRY__LOAD_CASE:
				setLoadCase((LoadCaseEntry)null);
				return;
			case ProjectPackage.STUDY_ENTRY__QUANTITY:
				setQuantity(QUANTITY_EDEFAULT);
				return;
			case ProjectPackage.STUDY_ENTRY__SAMPLES:
				setSamples(SAMPLES_EDEFAULT);
				return;
			case ProjectPackage.STUDY_ENTRY__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case ProjectPackage.STUDY_ENTRY__METHODS:
				getMethods().clear();
				return;
			case ProjectPackage.STUDY_ENTRY__OPTIONS:
				getOptions().clear();
				return;
			case ProjectPackage.STUDY_ENTRY__VARIATIONS:
				getVariations().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case ProjectPackage.STUDY_ENTRY__KIND:
				return KIND_EDEFAULT == null ? kind != null : !KIND_EDEFAULT.equals(kind);
			case ProjectPackage.STUDY_ENTRY__JOINT:
				return joint != null;
			case ProjectPackage.STUDY_ENTRY__LOAD_CASE:
				return loadCase != null;
			case ProjectPackage.STUDY_ENTRY__QUANTITY:
				return QUANTITY_EDEFAULT == null ? quantity != null : !QUANTITY_EDEFAULT.equals(quantity);
			case ProjectPackage.STUDY_ENTRY__SAMPLES:
				return samples != SAMPLES_EDEFAULT;
			case ProjectPackage.STUDY_ENTRY__SEED:
				return seed != SEED_EDEFAULT;
			case ProjectPackage.STUDY_ENTRY__METHODS:
				return methods != null && !methods.isEmpty();
			case ProjectPackage.STUDY_ENTRY__OPTIONS:
				return options != null && !options.isEmpty();
			case ProjectPackage.STUDY_ENTRY__VARIATIONS:
				return variations != null && !variations.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (kind: ");
		result.append(kind);
		result.append(", quantity: ");
		result.append(quantity);
		result.append(", samples: ");
		result.append(samples);
		result.append(", seed: ");
		result.append(seed);
		result.append(", methods: ");
		result.append(methods);
		result.append(", options: ");
		result.append(options);
		result.append(')');
		return result.toString();
	}

} // StudyEntry
